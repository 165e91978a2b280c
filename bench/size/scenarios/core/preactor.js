export * from 'preactor/core';
