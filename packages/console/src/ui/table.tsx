import type { ReactNode } from 'react';
import './table.css';

export function Table({
  columns,
  children,
}: {
  columns: string[];
  children: ReactNode;
}): ReactNode {
  // On a phone each row is a block, and the style sheet puts these names beside its cells.
  const names = Object.fromEntries(
    columns.map((name, index) => [`--column-${index + 1}`, `"${name}"`]),
  );
  return (
    <div className="card table" style={names}>
      <table>
        <thead>
          <tr>
            {columns.map((name) => (
              <th key={name} aria-label={name ? undefined : 'Actions'}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}

/** The last cell of a row, under a column with no name. */
export function Actions({ children }: { children: ReactNode }): ReactNode {
  return (
    <td className="actions">
      <div className="row tight">{children}</div>
    </td>
  );
}
