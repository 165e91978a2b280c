import { useState } from 'react';
import { board } from '../board';
import { useEach, useStore } from '../hooks';
import { Detail } from './Detail';
import { FeedStatus } from './FeedStatus';
import { List } from './List';
import { ServerSwitches } from './ServerSwitches';
import { Shortcuts } from './Shortcuts';
import { UndoneNotice } from './UndoneNotice';

export function App() {
  const id = useStore(board.openId);
  // What the list gives the focus when it comes back: the incident that was open, or its search box.
  const [comeBackTo, setComeBackTo] = useState<number | 'search'>();

  useEach(board.commands, (command) => {
    if (command === 'search') setComeBackTo('search');
    if (command === 'list' || command === 'search') location.hash = '/';
  });

  return (
    <>
      <header>
        <a className="brand" href="#/">
          Incident board
        </a>
        <FeedStatus />
      </header>
      <div className="columns">
        <main>
          <UndoneNotice />
          {id ? <Detail key={id} id={id} onOpen={setComeBackTo} /> : <List focusOn={comeBackTo} />}
        </main>
        <aside>
          <ServerSwitches />
          <Shortcuts />
        </aside>
      </div>
    </>
  );
}
