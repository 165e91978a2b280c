export * from 'most';
