import { Subject } from 'rxjs';

const events = new Subject();
events.subscribe(show);
events.next(1);
