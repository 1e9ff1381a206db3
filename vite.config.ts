import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Relative addresses let any static host serve the site from any sub-path.
  base: './',
  plugins: [react()],
  build: { outDir: 'dist/app' },
  test: {
    include: ['tests/**/*.test.{ts,tsx}'],
    testTimeout: 120_000,
  },
});
