// Words that tell the parts of a name apart, in lower case and without accents or dots. They are model-made.
// A name with a title that is missing here is printed whole, so leave out any that is also a first name.

const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));

export const titles = setOf(`mr mrs ms miss mx dr doctor prof professor sir dame lord lady rev
  reverend father rabbi captain herr frau doktor pd mme mlle monsieur madame docteur maitre sr sra
  srta senor senora senhor senhora dra profa doutor doutora shri smt dato datuk
  دكتور دكتورة الدكتور الدكتورة الاستاذ الاستاذة المهندس المهندسة الشيخ السيدة`);

/** Titles only with a dot: Dr. phil. Weber is not Phil Weber. */
export const shortTitles = setOf(`fr hon capt col lt sgt assoc asst dipl ing mag med dent rer nat
  pol phil jur habil hc univ priv doz pr lic eng dott ssa sig avv drs ir dhr mevr mgr inz hab
  проф др د اد`);

export const suffixes = setOf(`jr sr jnr snr junior filho neto ii iii iv esq phd dphil md mba msc
  bsc llm dds cpa rn obe mbe cbe`);

export const particles = setOf(`van von vom zu der den ter ten de del della di da das do dos du la
  las le los af av al el bin binti bint ibn ben بن بنت ابن ال`);

/** Each makes one name with the word after it, as in "Abdul Rahman". */
export const boundToNext = setOf('abd abdul abdel abu umm عبد ابو ام');

/** Each makes one name with the word before it, as in "نور الدين". */
export const boundToLast = setOf('الدين الله');

/** Common family names of China, Korea and Vietnam, which often come first in Latin letters too. */
export const leadingFamilyNames = setOf(`wang li zhang liu chen yang huang zhao wu zhou xu zhu hu
  guo lin wong chan kim lee park choi jung kang nguyen tran le pham hoang huynh phan vu`);
