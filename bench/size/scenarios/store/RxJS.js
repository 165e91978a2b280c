import { BehaviorSubject } from 'rxjs';

const count = new BehaviorSubject(0);
count.subscribe(show);
count.next(1);
