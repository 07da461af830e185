import lexipo from 'lexipo/unplugin/webpack';
import type { NextConfig } from 'next';

const config: NextConfig = {
  turbopack: {
    rules: {
      '*.{po,popp}': {
        condition: { query: /^(\?pseudo.*)?$/ },
        loaders: ['lexipo/unplugin/loader'],
        as: '*.js',
      },
    },
  },
  webpack(webpackConfig, { dev }) {
    webpackConfig.plugins.push(lexipo());
    if (dev) {
      const parser = { dynamicImportMode: 'eager' };
      webpackConfig.module.rules.push({ test: /shop\.ts$/, parser });
    }
    return webpackConfig;
  },
};

export default config;
