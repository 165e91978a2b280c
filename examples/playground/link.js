// A chain in the URL's fragment, such as `#map,0/debounce,400,1`: each operator's name, then its
// settings. A setting is a number, or the place of a choice in the catalogue. It is never code.
// A leading `flow/` stands for `flow` in the place of `pipe`.
{
  const { catalog, MOST_STAGES } = playground;

  const readStage = (text) => {
    const [name, ...fields] = text.split(',');
    if (!Object.hasOwn(catalog, name))
      throw Error(`there is no operator “${name.slice(0, 30)}” here`);
    const { parameters = [] } = catalog[name];
    if (fields.length !== parameters.length)
      throw Error(`${name} has the wrong number of settings`);
    const settings = parameters.map(({ label, options }, i) => {
      const setting = fields[i] ? Number(fields[i]) : NaN;
      if (options ? setting in Object.keys(options) : Number.isFinite(setting)) return setting;
      throw Error(`${name} cannot take that “${label}”`);
    });
    return [name, ...settings];
  };

  playground.link = {
    write: (kind, stages) =>
      history.replaceState(
        null,
        '',
        `#${kind === 'flow' ? 'flow/' : ''}${stages.join('/') || 'none'}`,
      ),

    /** The kind and the stages in the fragment, if there is one. A bad one throws. */
    read() {
      const [, flow, text] = location.hash.match(/^#?(flow\/)?(.*)/);
      if (!flow && !text) return;
      const stages = text === 'none' ? [] : text.split('/');
      if (stages.length > MOST_STAGES) throw Error(`it has more than ${MOST_STAGES} operators`);
      return { kind: flow ? 'flow' : 'pipe', stages: stages.map(readStage) };
    },
  };
}
