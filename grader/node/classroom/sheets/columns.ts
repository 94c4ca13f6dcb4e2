import { foldText } from '../../../core/common/text';

/** The headers that each kind of column goes by, in English and French, as `foldText` gives them. */
const headers = {
  id: /^(?:id|identifier|identifiant|(?:student|user|participant) ?(?:id|identifier)|id etudiant)$/,
  otherId:
    /^(?:sid|sis (?:user|login) id|id .*\bsis|id number|student (?:number|no)|n(?:o|umero)? (?:d )?(?:etudiante?|identification)|matricule|github(?: username)?|folder|dossier)$/,
  login: /^(?:login|user ?name|nom d utilisateur)$/,
  orgId: /^org ?defined ?id$/,
  githubId: /^github id$/,
  student: /^(?:students?|etudiant(?:e| e|s)?|eleve)$/,
  name: /^(?:(?:full|student) ?name|name|nom|nom complet|nom (?:et )?prenom|prenom (?:et )?nom)$/,
  firstName: /^(?:(?:first|given) ?name|forename|prenom)$/,
  lastName: /^(?:(?:last|family) ?name|surname|nom de famille)$/,
  email: /^(?:adresse (?:de )?)?(?:(?:e ?)?mail|courriel|mel)(?: address)?$/,
  group: /^(?:group(?: name)?|groupe|team|equipe|binome)$/,
  section: /^section$/,
  status: /^(?:status|statut)$/,
  grade: /^(?:grade|note)$/,
  maximum: /^(?:maximum grade|note maximale|note maximum)$/,
  changeable: /^(?:grade can be changed|la note peut etre modifiee)$/,
  endOfLine: /^end of line indicator$/,
  scale: /^(?:scale|bareme)$/,
  feedback: /^(?:feedback comments|feedback par commentaires?)$/,
  exercise: /^(?:exerci[sc]e(?: id)?|exerci[sc]e (?:or|ou) total)$/,
  points: /^(?:points?|score|marks?)$/,
  reason: /^(?:reason|comments?|motif|raison|commentaires?|justification)$/,
  adjust: /^(?:adjust(?:ment)?|ajustement)$/,
  file: /^(?:file|fichier)$/,
  due: /^(?:(?:new |extended )?(?:due(?: date| at)?|deadline)|(?:nouvelle )?(?:echeance|date limite))$/,
  assignment: /^(?:assignment|homework|devoir)$/,
  marker: /^(?:marker|grader|correcteur|evaluateur)$/,
  reusable: /^reusable$/,
  workDigest: /^work digest$/,
  replacedRows: /^replaced rows$/,
  submittedAt:
    /^(?:submitted (?:at|on)|handed in(?: at)?|submission (?:time|date)|date submitted|(?:rendu|remis) le|date de (?:rendu|remise))$/,
  lastModified: /^(?:last modified submission|derniere modification (?:travail remis|remise))$/,
};

export type ColumnKind = keyof typeof headers;

/** Where the columns of these kinds are, in the order of the kinds. */
export function findColumns(header: readonly string[], ...kinds: ColumnKind[]): number[] {
  const folded = header.map((cell) => foldText(cell.replace('°', 'o')));
  return kinds.flatMap((kind) =>
    [...folded.keys()].filter((index) => headers[kind].test(folded[index])),
  );
}

export function findColumn(header: readonly string[], ...kinds: ColumnKind[]): number | undefined {
  return findColumns(header, ...kinds)[0];
}

/** The column that says whom a row of overrides or extensions is for. */
export const findStudentColumn = (header: readonly string[]): number | undefined =>
  findColumn(header, 'student', 'id', 'otherId', 'login', 'email', 'name');

export function countKnownColumns(header: readonly string[]): number {
  return findColumns(header, ...(Object.keys(headers) as ColumnKind[])).length;
}

/** A cell's text without stray spaces, or the marks that keep `007` from becoming a number. */
export function cellAt(cells: readonly string[], column: number | undefined): string {
  const cell = column === undefined ? '' : (cells[column] ?? '');
  const text = cell
    .replace(/[\u200B\uFEFF]|(?!\s)\p{Cc}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .normalize('NFC');
  return text.replace(/^=?"([^"]*)"$/, '$1').replace(/^'(?=[-=+@＝＋－＠\d]|'[-=+@\d]|".*"$)/, '');
}
