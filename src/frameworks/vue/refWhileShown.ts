import {
  getCurrentInstance,
  getCurrentScope,
  onActivated,
  onDeactivated,
  onMounted,
  onScopeDispose,
  shallowReadonly,
  shallowRef,
  triggerRef,
  watchPostEffect,
  type ShallowRef,
} from 'vue';

/**
 * Gives a read-only ref of what `start` shows. That is called when the component is mounted or taken
 * out of `KeepAlive`, and left when it is put away or unmounted. In a scope that is no component's,
 * it is called once, and left when the scope stops.
 */
export const refWhileShown = <T>(
  value: T,
  start: (show: (value: T) => void) => () => void,
): Readonly<ShallowRef<T>> => {
  // Not `shallowRef(value)`, which would take a value that is a ref for itself.
  const latest = shallowRef() as ShallowRef<T>;
  latest.value = value;
  const show = (next: T): unknown =>
    Object.is(next, value) ? triggerRef(latest) : (latest.value = value = next);

  const scope = getCurrentScope()!;
  let leave: (() => void) | undefined;
  const listen = (): unknown => scope.active && (leave ??= start(show));
  const stop = (): void => (leave = void leave?.());
  onScopeDispose(stop);
  if (!getCurrentInstance()) {
    listen();
  } else if (scope.detached) {
    onMounted(() => {
      // A hook runs in its component's own scope, which tells that from one made inside it.
      if (getCurrentScope() === scope) {
        onActivated(listen);
        onDeactivated(stop);
      }
      listen();
    });
  } else {
    // A Pinia store's scope may be made by a component that has been mounted, or never will be.
    // Like `onMounted`, this does nothing on a server.
    watchPostEffect(listen);
  }
  return shallowReadonly(latest);
};
