path:
  en: 'Lab: {{path}}'
  fr: 'TP : {{path}}'
written:
  en: 'It holds {{count}} {{plural count "exercise" "exercises"}} in {{number megabytes 2}} MB. {{#if solutions}}It holds the solutions too, so release it only after the deadline.{{else}}Students open it in a browser, and need nothing else.{{/if}}'
  fr: 'Il contient {{count}} {{plural count "exercice" "exercices"}} en {{number megabytes 2}} Mo. {{#if solutions}}Il contient aussi les corrigés : ne le diffusez qu’après l’échéance.{{else}}Les étudiants l’ouvrent dans un navigateur, et n’ont besoin de rien d’autre.{{/if}}'
needHtml:
  en: '--out is “{{path}}”, but a lab is one HTML file. Give a name such as lab.html.'
  fr: '--out vaut « {{path}} », mais un TP est un seul fichier HTML. Donnez un nom comme lab.html.'
notALab:
  en: '{{path}} is there already, and is not a lab. Nothing was written. Give --out another name, or delete it.'
  fr: '{{path}} existe déjà, et n’est pas un TP. Rien n’a été écrit. Donnez un autre nom à --out, ou supprimez-le.'
due:
  en: 'Due {{time}} ({{zone}}){{#if graceMinutes}}, with {{graceMinutes}} {{plural graceMinutes "minute" "minutes"}} of grace{{/if}}.'
  fr: 'À rendre le {{time}} ({{zone}}){{#if graceMinutes}}, avec {{graceMinutes}} {{plural graceMinutes "minute" "minutes"}} de tolérance{{/if}}.'
late:
  en: 'Late work loses {{#if latePenalty}}{{percent latePenalty}} of its mark{{#if latePenaltyPerDay}}, and {{percent latePenaltyPerDay}} more for each day begun{{/if}}{{else}}{{percent latePenaltyPerDay}} of its mark for each day begun{{/if}}.'
  fr: 'Un rendu en retard perd {{#if latePenalty}}{{percent latePenalty}} de sa note{{#if latePenaltyPerDay}}, et {{percent latePenaltyPerDay}} de plus par jour entamé{{/if}}{{else}}{{percent latePenaltyPerDay}} de sa note par jour entamé{{/if}}.'
feedback.verdict:
  en: 'A check says only whether your answer passes.'
  fr: 'Une vérification dit seulement si votre réponse réussit.'
feedback.none:
  en: 'A check says only whether your code runs.'
  fr: 'Une vérification dit seulement si votre code s’exécute.'
points:
  en: '{{number points}} {{plural points "point" "points"}}'
  fr: '{{number points}} {{plural points "point" "points"}}'
total:
  en: '{{number points}} {{plural points "point" "points"}} in all.'
  fr: '{{number points}} {{plural points "point" "points"}} au total.'
withSolutions:
  en: 'With solutions'
  fr: 'Avec corrigés'
noScript:
  en: 'This page needs JavaScript. If you are looking at a preview, download the file and open it in a browser.'
  fr: 'Cette page a besoin de JavaScript. Si vous en regardez un aperçu, téléchargez le fichier et ouvrez-le dans un navigateur.'
exercises:
  en: 'Exercises'
  fr: 'Exercices'
statement:
  en: 'Statement'
  fr: 'Énoncé'
question:
  en: 'Written question {{position}}'
  fr: 'Question à rédiger {{position}}'
phrasebook:
  en: 'Phrasebook: from R or Python to TypeScript'
  fr: 'Lexique : de R ou Python à TypeScript'
solution:
  en: 'Worked solution'
  fr: 'Corrigé'
usualMistakes:
  en: 'Usual mistakes'
  fr: 'Erreurs fréquentes'
yourAnswer:
  en: 'Your answer'
  fr: 'Votre réponse'
scratchpad:
  en: 'Scratchpad'
  fr: 'Brouillon'
scratchpadIntro:
  en: 'Try your answer, and look at what it draws. This is not marked.'
  fr: 'Essayez votre réponse, et regardez ce qu’elle tire. Ceci n’est pas noté.'
check:
  en: 'Check'
  fr: 'Vérifier'
stop:
  en: 'Stop'
  fr: 'Arrêter'
run:
  en: 'Run'
  fr: 'Exécuter'
download:
  en: 'Download'
  fr: 'Télécharger'
shortcut:
  en: 'Ctrl + Enter'
  fr: 'Ctrl + Entrée'
open:
  en: 'Open a zip'
  fr: 'Ouvrir un zip'
print:
  en: 'Print'
  fr: 'Imprimer'
erase:
  en: 'Erase everything'
  fr: 'Tout effacer'
versions:
  en: 'Versions'
  fr: 'Versions'
versionsOf:
  en: 'Versions of'
  fr: 'Versions de'
close:
  en: 'Close'
  fr: 'Fermer'
files:
  en: 'Files'
  fr: 'Fichiers'
addFile:
  en: 'New file'
  fr: 'Nouveau fichier'
deleteFile:
  en: 'Delete this file'
  fr: 'Supprimer ce fichier'
helperName:
  en: 'Name the new file. Your answers can import what it exports.'
  fr: 'Nommez le nouveau fichier. Vos réponses pourront importer ce qu’il exporte.'
helperStarter:
  en: |
    // Write export before a function here. An answer then takes it with:
    // import { square } from './{{stem}}';
    export function square(x: number): number {
      return x * x;
    }
  fr: |
    // Écrivez export devant une fonction. Une réponse la prend alors ainsi :
    // import { carre } from './{{stem}}';
    export function carre(x: number): number {
      return x * x;
    }
badHelperName:
  en: '“{{name}}” cannot name a file. Use letters, digits and hyphens, as in helpers.ts.'
  fr: '« {{name}} » ne peut pas nommer un fichier. Utilisez des lettres, des chiffres et des tirets, comme dans outils.ts.'
nameTaken:
  en: 'There is a file named {{name}} already. Choose another name.'
  fr: 'Il y a déjà un fichier nommé {{name}}. Choisissez un autre nom.'
helperDeleted:
  en: '{{name}} is deleted. Versions can bring it back.'
  fr: '{{name}} est supprimé. Le bouton Versions permet de le retrouver.'
checking:
  en: 'Checking…'
  fr: 'Vérification…'
running:
  en: 'Running…'
  fr: 'Exécution…'
stopped:
  en: 'Stopped.'
  fr: 'Arrêté.'
searching:
  en: 'Looking for the line…{{#if tried}} {{number tried}} {{plural tried "edit" "edits"}} tried{{/if}}'
  fr: 'Recherche de la ligne…{{#if tried}} {{number tried}} {{plural tried "essai" "essais"}}{{/if}}'
fault:
  en: 'The grader failed, which is not your code’s fault ({{reason}}). Reload the page. If it happens again, try a recent Chrome or Firefox, and tell your instructor.'
  fr: 'Le correcteur a échoué, et votre code n’y est pour rien ({{reason}}). Rechargez la page. Si cela recommence, essayez un Chrome ou un Firefox récent, et prévenez votre enseignant.'
stale:
  en: 'You have edited the code since this verdict.'
  fr: 'Vous avez modifié le code depuis ce verdict.'
reissued:
  en: 'Your instructor has changed the starter of this exercise since you began. Read the statement again. The new starter is under Versions.'
  fr: 'Votre enseignant a modifié le code de départ de cet exercice depuis que vous avez commencé. Relisez l’énoncé. Le nouveau code de départ est dans Versions.'
notBegun:
  en: 'not begun'
  fr: 'pas commencé'
notChecked:
  en: 'not checked'
  fr: 'pas vérifié'
answered:
  en: 'answered'
  fr: 'rédigé'
typeNotes:
  en: 'Type notes'
  fr: 'Remarques de typage'
noTypeNotes:
  en: 'No type notes'
  fr: 'Aucune remarque de typage'
completions:
  en: 'Suggestions'
  fr: 'Suggestions'
nothingShown:
  en: 'The script ran, but printed and drew nothing.'
  fr: 'Le script s’est exécuté, mais n’a rien affiché ni tracé.'
savePlot:
  en: 'Save this plot'
  fr: 'Enregistrer ce graphique'
download.empty:
  en: 'Nothing to hand in yet'
  fr: 'Rien à rendre pour l’instant'
download.current:
  en: 'All your work is downloaded'
  fr: 'Tout votre travail est téléchargé'
download.behind:
  en: 'Work not yet downloaded'
  fr: 'Travail pas encore téléchargé'
downloaded:
  en: 'Your zip is with your downloads. Hand it in where your instructor asks: this page sends nothing.'
  fr: 'Votre zip est dans vos téléchargements. Rendez-le là où votre enseignant le demande : cette page n’envoie rien.'
downloadedNothing:
  en: 'The zip holds no answer, since you have not written one yet.'
  fr: 'Le zip ne contient aucune réponse, car vous n’en avez pas encore écrit.'
notStored:
  en: 'This browser is not storing your work, so it will be lost when you close or reload the page. Press Download before you leave, and open that zip here next time.'
  fr: 'Ce navigateur n’enregistre pas votre travail : il sera perdu si vous fermez ou rechargez la page. Téléchargez-le avant de partir, et ouvrez ce zip ici la prochaine fois.'
stored:
  en: 'Your work is saved in this browser as you type. Nothing leaves your computer.'
  fr: 'Votre travail est enregistré dans ce navigateur au fil de la frappe. Rien ne quitte votre ordinateur.'
opened:
  en: 'Opened {{list names}}. What they replaced is under Versions.'
  fr: 'Fichiers ouverts : {{list names}}. Ce qu’ils remplacent est dans Versions.'
otherHomework:
  en: 'This zip was made for another homework, “{{title}}”. Open it here all the same?'
  fr: 'Ce zip a été fait pour un autre devoir, « {{title}} ». L’ouvrir ici quand même ?'
unreadable:
  en: '{{name}} is damaged or too large, so nothing was opened. Choose a zip that this page gave you.'
  fr: '{{name}} est abîmé ou trop gros : rien n’a été ouvert. Choisissez un zip que cette page vous a donné.'
nothingInside:
  en: '{{name}} holds no file of this homework, so nothing was opened. Choose a zip that this page gave you.'
  fr: '{{name}} ne contient aucun fichier de ce devoir : rien n’a été ouvert. Choisissez un zip que cette page vous a donné.'
newerDownload:
  en: '{{name}} comes from a newer lab. Open it in the latest file from your instructor.'
  fr: '{{name}} vient d’un TP plus récent. Ouvrez-le dans le dernier fichier de votre enseignant.'
confirmErase:
  en: 'Erase your work and its versions from this browser, for every homework? This cannot be undone.{{#if isBehind}} Some of it has not been downloaded.{{/if}}'
  fr: 'Effacer votre travail et ses versions de ce navigateur, pour tous les devoirs ? C’est définitif.{{#if isBehind}} Une partie n’a pas été téléchargée.{{/if}}'
restore:
  en: 'Restore'
  fr: 'Restaurer'
versionInUse:
  en: 'in use'
  fr: 'actuelle'
replaced:
  en: 'no verdict'
  fr: 'sans verdict'
deleted:
  en: '{{name}}, deleted'
  fr: '{{name}}, supprimé'
starter:
  en: 'The starter'
  fr: 'Le code de départ'
elsewhere:
  en: 'Your file of this name in another homework'
  fr: 'Votre fichier de ce nom dans un autre devoir'
writtenIntro:
  en: 'Write in Markdown, with formulas between dollars, such as $\int_0^1 f(x)\,dx$.'
  fr: 'Écrivez en Markdown, avec les formules entre dollars, comme $\int_0^1 f(x)\,dx$.'
preview:
  en: 'Preview'
  fr: 'Aperçu'
insertPlot:
  en: 'Insert a plot'
  fr: 'Insérer un graphique'
insertThis:
  en: 'Insert'
  fr: 'Insérer'
noPlots:
  en: 'There is no plot yet. Open an exercise and run its scratchpad, then come back here.'
  fr: 'Il n’y a pas encore de graphique. Ouvrez un exercice et exécutez son brouillon, puis revenez ici.'
handedIn:
  en: '{{file}} is the lab itself, which holds no work. The work is still in the browser that it was written in: press Download there, and hand in that zip.'
  fr: '{{file}} est le TP lui-même, qui ne contient aucun travail. Le travail est encore dans le navigateur où il a été écrit : cliquez-y sur Télécharger, et rendez ce zip.'
