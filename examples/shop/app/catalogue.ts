import type { Language } from './language';

export const SHOP_NAME = 'Crown & Brim';

export interface Product extends Record<Language, Wording> {
  slug: string;
  /** In euros. */
  price: number;
  /** Its page has to wait for the workshop. */
  isMadeToOrder?: boolean;
}

interface Wording {
  name: string;
  description: string;
  material: string;
}

export const pathOf = ({ slug }: Product): string => `/products/${slug}`;

export const products: Product[] = [
  {
    slug: 'harbour-beanie',
    price: 35,
    en: {
      name: 'Harbour Beanie',
      description: 'A thick rib-knit beanie with a deep cuff, for cold mornings on the quay.',
      material: 'Merino wool',
    },
    nl: {
      name: 'Havenmuts',
      description: 'Een dikke ribgebreide muts met brede omslag, voor koude ochtenden op de kade.',
      material: 'Merinowol',
    },
  },
  {
    slug: 'city-fedora',
    price: 89,
    en: {
      name: 'City Fedora',
      description:
        'A soft felt fedora in forest green, with a pinched crown and one golden feather.',
      material: 'Wool felt',
    },
    nl: {
      name: 'Stadsfedora',
      description: 'Een zachte vilten fedora in bosgroen, met een gedeukte bol en één gouden veer.',
      material: 'Wolvilt',
    },
  },
  {
    slug: 'field-cap',
    price: 29,
    en: {
      name: 'Field Cap',
      description:
        'A six-panel cap in washed navy twill, with a curved peak that keeps the sun out.',
      material: 'Cotton twill',
    },
    nl: {
      name: 'Veldpet',
      description: 'Een pet van gewassen marineblauwe keper, met een gebogen klep tegen de zon.',
      material: 'Katoenen keper',
    },
  },
  {
    slug: 'rain-bucket',
    price: 42,
    en: {
      name: 'Rain Bucket',
      description: 'A waxed bucket hat that sheds a downpour and folds into a coat pocket.',
      material: 'Waxed cotton',
    },
    nl: {
      name: 'Regenhoed',
      description: 'Een hoed van waxkatoen die een stortbui afschudt en in je jaszak past.',
      material: 'Waxkatoen',
    },
  },
  {
    slug: 'atelier-beret',
    price: 45,
    en: {
      name: 'Atelier Beret',
      description: 'A wine-red beret with a leather band. Wear it at any angle you like.',
      material: 'Boiled wool',
    },
    nl: {
      name: 'Atelierbaret',
      description: 'Een wijnrode baret met leren rand. Draag hem zo schuin als je wilt.',
      material: 'Gekookte wol',
    },
  },
  {
    slug: 'gala-top-hat',
    price: 240,
    isMadeToOrder: true,
    en: {
      name: 'Gala Top Hat',
      description: 'A tall top hat with a violet ribbon, blocked to your measure in our workshop.',
      material: 'Silk plush',
    },
    nl: {
      name: 'Hoge galahoed',
      description: 'Een hoge hoed met violet lint, in ons atelier op maat gevormd.',
      material: 'Zijdepluche',
    },
  },
];
