import { subject } from 'preactor';

const events = subject();
events.subscribe(show);
events.next(1);
