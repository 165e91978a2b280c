import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react()],
  // So that stacks and the debugger show the library's own source.
  optimizeDeps: { exclude: ['preactor'] },
});
