// The fluent chain: a debounced keyup.
preactor(playground.byId('keys'), 'keyup')
  .debounce(400)
  .on('keyup', (event) => (playground.byId('settled').value = event.target.value));
