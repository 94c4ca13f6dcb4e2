badZone:
  en: '"timeZone" is “{{timeZone}}”, which is not a time zone. Write a name such as Europe/Paris or America/New_York.'
  fr: '"timeZone" vaut « {{timeZone}} », qui n’est pas un fuseau horaire. Écrivez un nom comme Europe/Paris ou America/Montreal.'
needZone:
  en: 'The assignment has "due", but no "timeZone". Add one, such as "timeZone": "Europe/Paris".'
  fr: 'Le devoir a un champ "due", mais pas de "timeZone". Ajoutez-en un, par exemple "timeZone": "Europe/Paris".'
needDue:
  en: 'The assignment has "{{field}}", but no deadline. Add one, such as "due": "2026-10-05 23:59", and a "timeZone".'
  fr: 'Le devoir a un champ "{{field}}", mais pas d’échéance. Ajoutez-en une, par exemple "due": "2026-10-05 23:59", et un "timeZone".'
badDue:
  en: '"due" is “{{due}}”, which {{#if (eq problem "ambiguous")}}could mean more than one time{{else}}is not a date{{/if}}. Write it like 2026-10-05 23:59.'
  fr: '"due" vaut « {{due}} », qui {{#if (eq problem "ambiguous")}}peut désigner plusieurs moments{{else}}n’est pas une date{{/if}}. Écrivez par exemple 2026-10-05 23:59.'
extensionsHeader:
  en: '{{file}} needs a header with the columns student and due.'
  fr: '{{file}} doit avoir un en-tête avec les colonnes étudiant et échéance.'
badExtension:
  en: '{{file}}, row {{row}}: “{{value}}” {{#if (eq problem "ambiguous")}}could mean more than one time{{else}}is not a date{{/if}}. Write it like 2026-10-05 23:59.'
  fr: '{{file}}, ligne {{row}} : « {{value}} » {{#if (eq problem "ambiguous")}}peut désigner plusieurs moments{{else}}n’est pas une date{{/if}}. Écrivez par exemple 2026-10-05 23:59.'
noTimes:
  en: 'The deadline had no effect, as nothing here says when work was handed in. Give Moodle’s worksheet as the roster, or add a “submitted at” column to yours.'
  fr: 'L’échéance est restée sans effet, car rien n’indique ici l’heure des rendus. Donnez comme liste la feuille d’évaluation Moodle, ou ajoutez une colonne « rendu le » à la vôtre.'
timeUnknown:
  en: 'The time of handing in is not known, so no day of lateness was counted.'
  fr: 'L’heure du rendu est inconnue : aucun jour de retard n’a été compté.'
timeUnclear:
  en: 'The time “{{time}}” is unreadable or ambiguous, so no day of lateness was counted.'
  fr: 'La date « {{time}} » est illisible ou ambiguë : aucun jour de retard n’a été compté.'
ownDeadline:
  en: 'This work came after the assignment’s deadline and was counted as late, but the course site does not call it late. It may have a deadline of its own there, which the instructor can add to the extensions.'
  fr: 'Ce travail est arrivé après l’échéance du devoir et a été compté en retard, mais le site du cours ne le dit pas en retard. Il y a peut-être une échéance propre, que l’enseignant peut ajouter aux prolongations.'
daysLate:
  en: 'Due {{due}}, handed in {{handedInAt}}: {{days}} {{plural days "day" "days"}} begun{{#if sharePerDay}}, at {{percent sharePerDay 4}} a day{{/if}}.'
  fr: 'Échéance le {{due}}, rendu le {{handedInAt}} : {{days}} {{plural days "jour entamé" "jours entamés"}}{{#if sharePerDay}}, à {{percent sharePerDay 4}} par jour{{/if}}.'
sum:
  en: 'In all, {{percent share 3}} is taken off: {{before}} − {{penalty}} = {{after}}.'
  fr: 'Au total, {{percent share 3}} sont retirés : {{before}} − {{penalty}} = {{after}}.'
calledLate:
  en: 'The course site calls this work late, but it met the assignment’s deadline, so nothing was taken off. The instructor should check the deadline and the time zone.'
  fr: 'Le site du cours dit ce travail en retard, mais il respecte l’échéance du devoir : rien n’a été retiré. L’enseignant devrait vérifier l’échéance et le fuseau horaire.'
clocksChanged:
  en: 'The clocks changed after the deadline, and the assignment has no "timeZone" to say where a day ends. The smaller number of days was counted.'
  fr: 'L’heure a changé après l’échéance, et le devoir n’a pas de "timeZone" pour dire où finit un jour. Le plus petit nombre de jours a été retenu.'
waived:
  en: 'Your instructor waived the penalty.{{#if reason}} Reason: {{reason}}{{/if}}'
  fr: 'Votre enseignant a levé la pénalité.{{#if reason}} Motif : {{reason}}{{/if}}'
