import { useTitle } from 'kruin';
import { useState } from 'react';

export default function Fragile() {
  const [isBroken, setIsBroken] = useState(false);
  useTitle('Fragile');
  if (isBroken) throw new Error('planned');
  return (
    <>
      <h1>Fragile</h1>
      <button onClick={() => setIsBroken(true)}>Break</button>
    </>
  );
}
