import { behaviorSubject } from 'rxjs-9/behavior-subject';

const count = behaviorSubject(0);
count.subscribe(show);
count.next(1);
