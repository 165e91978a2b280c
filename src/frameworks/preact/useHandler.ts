import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { UseHandler } from '../types.js';
import { useHandlerOn } from '../useHandlerOn.js';

/**
 * Debounces, throttles or otherwise shapes a callback in a component. It gives a function that
 * never changes, and sends its argument through `operator` to the `observer` of the latest render.
 * Unmounting or a change of `deps` drops what is held, unless you `flush` it.
 *
 * @example
 * import { useHandler } from 'preactor/preact';
 * import { useEffect } from 'preact/hooks';
 * const onChange = useHandler(debounce(200), (text: string) => save(text)); // saves after a pause
 * useEffect(() => onChange.flush, []); // and as the component goes
 */
export const useHandler: UseHandler = /* @__PURE__ */ useHandlerOn(
  useEffect,
  useMemo,
  useState,
  useLayoutEffect,
);
