import { memo } from 'react';
import type { Incident } from '../api';

interface Props {
  incident: Incident;
  /** Tab stops at one row alone, since the list has no end. */
  isStop: boolean;
}

export const Row = memo(function Row({ incident, isStop }: Props) {
  const { id, title, service, severity, status, alerts } = incident;
  return (
    <li>
      <a className="row" href={`#/incidents/${id}`} data-id={id} tabIndex={isStop ? 0 : -1}>
        <span className={`severity ${severity}`}>{severity}</span>
        <span className="what">
          <span className="title">{title}</span>
          <span className="muted">
            #{id} · {service}
          </span>
        </span>
        <span className="alerts muted">
          <b>{alerts}</b> {alerts === 1 ? 'alert' : 'alerts'}
        </span>
        <span className={`status ${status}`}>{status}</span>
      </a>
    </li>
  );
});
