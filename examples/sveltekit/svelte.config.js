// To deploy the application, add the adapter for its host.
export default { kit: {} };
