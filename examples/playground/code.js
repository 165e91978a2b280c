// The program that a chain stands for, and what it weighs.
{
  const { sizes } = playground;

  const callOf = ({ name, args }) =>
    args ? `${name}(${args.map(({ code }) => code).join(', ')})` : name;

  const linesOf = (kind, chain) => [
    "const input = document.querySelector('input');",
    ...new Set(
      chain.flatMap(({ args = [] }) => args.flatMap(({ definition }) => definition ?? [])),
    ),
    '',
    `${kind}(`,
    "  fromEvent(input, 'input'),",
    '  map((event) => event.data),',
    '  filter(Boolean),',
    ...chain.map((stage) => `  ${callOf(stage)},`),
    ').subscribe({ next: console.log, error: console.error });',
  ];

  /** Counts each module once, at the most that any of `names` pays for it. */
  const bytesOf = ({ base, shares }, names) => {
    const modules = {};
    for (const [path, share] of names.flatMap((name) => Object.entries(shares[name] ?? {})))
      modules[path] = Math.max(modules[path] ?? 0, share);
    return Object.values(modules).reduce((sum, share) => sum + share, base);
  };

  /** `kind` is `pipe` or `flow`. */
  playground.programOf = (kind, chain) => {
    const body = linesOf(kind, chain).join('\n');
    const words = new Set(body.match(/(?<![.\w'])\w+(?![\w:])/g));
    const names = [...words].filter((word) => Object.keys(preactor).includes(word));
    const imports = names.join(', ').replace(/(.{1,56}(,|$)) ?/g, '  $1\n');
    return {
      code: `import {\n${imports}} from 'preactor';\n\n${body}`,
      bytes: bytesOf(sizes[kind], names),
    };
  };
}
