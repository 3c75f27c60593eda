/** A few headline figures, side by side. */
export const Facts = ({ facts }: { facts: [label: string, value: string][] }) => (
  <dl className="facts wide">
    {facts.map(([label, value]) => (
      <div key={label}>
        <dt>{label}</dt>
        <dd className="large">{value}</dd>
      </div>
    ))}
  </dl>
);
