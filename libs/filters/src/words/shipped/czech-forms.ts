import { forms, withAndWithoutAccents } from './forms';

const MASCULINE = '(|a|e|u|ovi|em|i|ové|ů|ům|y|ech)';
const ADJECTIVE = '(ý|á|é|í|ej|ého|ýho|ému|ýmu|ém|ým|ou|ých|ými|ejch|ě)';
const VERB_IN_AT = '(at|al|ala|alo|ali|aly)';

/** naughty-words has dictionary forms only, which a Czech sentence seldom uses. Model-written. */
export const CZECH_FORMS = withAndWithoutAccents(
  forms(`
    (debil|kokot|zmrd|mamrd|hajzl|zkurvysyn|koňomrd|šulin|píčus|pičus|chuj)${MASCULINE}
    (čur|čůr)á(k|ka|ku|kovi|kem|ci|ků|kům|ky|cích), hovn(o|a|u|em|ě|ům|y), hoven
    kurv(a|y|ě|u|o|ou|ám|ách|ami), kurev, kurevsk(y|ý|á|é), (kund|pizd|buzn)(a|y|ě|u|o|ou|ám|ách|ami)
    (píč|pič)(a|e|i|u|o|ou|ám|ách|ami), (kokot|píčov|pičov)in(a|y|ě|u|ou|ám|ách|ami)
    prdel(|e|i|í|ích|emi), prdel(ka|ky|ce|ku|kou), (srač|mrd)(ka|ky|ce|ku|ko|kou|ek|kám|kách|kami)
    (zkurven|zasran|posran|nasran|vyjeban|zjeban|zmrdan|vymrdan|zpíčen)${ADJECTIVE}
    (|o|vy|za)(mrd|šoust)(at|al|ala|ali|á|ám|áš|ají|ej), (|o|vy|po)jeb${VERB_IN_AT}, jeb(e|u|eš|ou)
    srát, sral(|a|i), (na|po|vy)sr(at|al|ala|alo|ali), (na|po|vy)ser(|u|eš|ou|te), ser(u|eš|ou)
    (z|po)kurv(it|il|ila|ilo|ili|í), chcank(y|ách|ami), prc${VERB_IN_AT}
  `),
);
