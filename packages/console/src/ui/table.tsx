import type { ReactNode } from 'react';

export function Table({
  columns,
  children,
}: {
  columns: string[];
  children: ReactNode;
}): ReactNode {
  return (
    <div className="card table">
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
