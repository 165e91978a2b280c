import { Subject } from 'rxjs-9/subject';

const events = new Subject();
events.subscribe(show);
events.next(1);
