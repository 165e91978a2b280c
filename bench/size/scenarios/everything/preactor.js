export * from 'preactor';
