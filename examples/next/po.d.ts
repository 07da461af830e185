/// <reference types="lexipo/unplugin/client" />
