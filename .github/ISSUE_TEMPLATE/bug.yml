name: Something does not work
description: Report a fault in Zettel Interviewer.
labels: [bug]
body:
  - type: textarea
    id: what-happened
    attributes:
      label: What happened?
      description: Say what you did, what you saw and what you expected. This page is public, so leave out keys and private notes.
    validations:
      required: true
  - type: textarea
    id: device-check
    attributes:
      label: Device check
      description: >-
        On the device with the fault, open the command palette and run **Zettel Interviewer: Check this device**.
        Press **Copy report** and paste it here. It holds no note text and no key.
        If the plugin does not load, give your system and your version of Obsidian instead.
      render: text
    validations:
      required: true
  - type: textarea
    id: other-plugins
    attributes:
      label: Other plugins
      description: Name any that change notes by themselves, such as Templater or Linter.
