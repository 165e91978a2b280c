import { useEffect, useInsertionEffect, useMemo, useState } from 'react';
import type { UseHandler } from '../types.js';
import { useHandlerOn } from '../useHandlerOn.js';

/**
 * Debounces, throttles or otherwise shapes a callback in a component. It gives a function that
 * never changes, and sends its argument through `operator` to the `observer` of the latest render.
 * Unmounting, hiding or a change of `deps` drops what is held, unless you `flush` it.
 *
 * @example
 * import { createElement, useEffect } from 'react';
 * const Editor = () => {
 *   const onText = useHandler(debounce(200), (text: string) => console.log(text)); // after a pause
 *   useEffect(() => onText.flush, [onText]); // and as the component goes
 *   return createElement('input', { onChange: (event) => onText(event.currentTarget.value) });
 * };
 */
export const useHandler: UseHandler = /* @__PURE__ */ useHandlerOn(
  useEffect,
  useMemo,
  useState,
  useInsertionEffect,
);
