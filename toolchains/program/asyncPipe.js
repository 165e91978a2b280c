// Runs in a page. Gives what a real Angular template shows of a source, through the `async` pipe.
import '@angular/compiler';
import { AsyncPipe } from '@angular/common';
import { Component, ErrorHandler } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { finalize, flow, store, toObservable } from 'preactor';

const shownWith = async (convert) => {
  const host = document.body.appendChild(document.createElement('app-names'));
  const [names, shown] = [store('Ann'), []];
  const Names = Component({
    selector: 'app-names',
    imports: [AsyncPipe],
    template: '{{ names$ | async }}',
  })(
    class {
      names$ = convert(
        flow(
          names,
          finalize(() => shown.push('left')),
        ),
      );
    },
  );
  const errors = [];
  const providers = [
    { provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error) } },
  ];
  try {
    const application = await bootstrapApplication(Names, { providers });
    shown.push(host.textContent);
    names.set('Bob');
    await application.whenStable();
    shown.push(host.textContent);
    application.destroy();
  } catch (error) {
    errors.push(error);
  }
  host.remove();
  return { shown, errors: errors.map(String) };
};

export const asyncPipe = async () => ({
  converted: await shownWith(toObservable),
  bare: await shownWith((source) => source),
});
