export * from 'wonka';
