import { useSeo } from 'kruin';
import { useLanguage } from '../language';

const GUIDES = {
  en: {
    title: 'Caring for your hat',
    description: 'Three habits that keep a hat in shape for years.',
    steps: {
      'Lift it by the brim': 'Pinching the crown wears the felt thin where it shows most.',
      'Let it dry slowly': 'Shake off the rain and keep it well away from the radiator.',
      'Store it upside down': 'Resting on its crown, the brim keeps its curve.',
    },
  },
  nl: {
    title: 'Je hoed onderhouden',
    description: 'Drie gewoontes die een hoed jarenlang in vorm houden.',
    steps: {
      'Pak hem bij de rand': 'Van knijpen in de bol slijt het vilt waar je dat het eerst ziet.',
      'Laat hem rustig drogen': 'Schud de regen eraf en houd hem uit de buurt van de verwarming.',
      'Bewaar hem ondersteboven': 'Als hij op de bol rust, houdt de rand zijn vorm.',
    },
  },
};

export default function CarePage() {
  const { language, addressesOf } = useLanguage();
  const { title, description, steps } = GUIDES[language];
  useSeo({
    title,
    description,
    ...addressesOf('/care'),
    openGraph: { type: 'article', modifiedTime: '2026-12-20' },
  });

  return (
    <>
      <h1>{title}</h1>
      <p className="lead">{description}</p>
      <ol className="steps">
        {Object.entries(steps).map(([step, reason]) => (
          <li key={step}>
            <h2>{step}</h2>
            <p>{reason}</p>
          </li>
        ))}
      </ol>
    </>
  );
}
