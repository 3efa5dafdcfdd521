/** Templates as people write them. Each word that is the template's own ends in “ish”, so that a test can look for it. */
export const TEMPLATES: Record<string, string> = {
  headings: `---
id: {{date:YYYYMMDDHHmm}}
title: "{{title}}"
tags: [zettel, {{tags}}]
# a comment
status: seedling
date: {{date}}
---
# {{title}}

## Idea-ish
{{body}}

## Evidence-ish
{{quote}}

## Connections-ish
{{links}}

---
Source-ish: {{source}}, {{date:D MMMM YYYY}}
`,
  'labels in the line': `**Claim-ish:** {{body}} (from-ish {{source}})
Said-ish: "{{quote}}"
See-ish: {{links}}
Topics-ish: {{tags}}
`,
  callouts: `---
aliases: ["{{date:YYYYMMDDHHmm}}"]
source: conversation
---
> [!abstract] Gist-ish
> {{body}}

> [!quote] Voice-ish
> {{quote}}
> — {{source}}

> [!info]- Onward-ish
> {{links}}
`,
  'links first': `{{links}}
{{body}}

> {{quote}}

- [ ] review-ish
`,
  'only the idea, and a query': `---
related: ["[[Index]]"]
up: "{{links}}"
---
{{body}}

\`\`\`dataview
LIST FROM [[{{title}}]] WHERE file-ish
\`\`\`
%% note-ish to self %%
`,
  'links of its own': `---
{ "source": "[[{{source}}]]", "meta": { "about": "{{title}}" } }
---
- {{body}}

%%
{{quote}}
%%
## Related
- [[Index]]
`,
};
