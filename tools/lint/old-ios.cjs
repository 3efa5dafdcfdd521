// What the oldest iOS that we support lacks, by MDN's compatibility data.
const { api, css, javascript } = require('@mdn/browser-compat-data');

const OLDEST_IOS = '16.4';

const rank = (version) => {
  const [major, minor = 0] = version.replace('≤', '').split('.').map(Number);
  return major * 100 + minor;
};

/** Whether an entry of the data is missing there under its own name. What has no entry is not. */
function isLacking(feature) {
  const statements = feature?.__compat?.support.safari_ios;
  const isThere = ({ version_added: added, version_removed: removed, prefix, alternative_name: alias, flags }) =>
    added &&
    rank(added) <= rank(OLDEST_IOS) &&
    !(removed && rank(removed) <= rank(OLDEST_IOS)) &&
    !(prefix || alias || flags);
  return statements !== undefined && ![statements].flat().some(isThere);
}

const entriesOf = (feature) => Object.entries(feature).filter(([name]) => name !== '__compat');

/** The globals and members that are missing, as in `URL.canParse` and `Set.prototype.union`. */
function lackingApis() {
  const lackingIn = (owners, pathsOf) =>
    entriesOf(owners).flatMap(([owner, feature]) =>
      isLacking(feature)
        ? owner
        : entriesOf(feature).flatMap(([name, member]) => (isLacking(member) ? pathsOf(owner, name) : [])),
    );
  const inApi = (owner, name) => {
    if (owner === 'Window') return name;
    return name.endsWith('_static') ? `${owner}.${name.replace('_static', '')}` : `${owner}.prototype.${name}`;
  };
  // Of the language's own members, the data does not say which are static.
  const inLanguage = (owner, name) => [`${owner}.${name}`, `${owner}.prototype.${name}`];
  // An underscore marks an event or a behaviour.
  return [...lackingIn(api, inApi), ...lackingIn(javascript.builtins, inLanguage)].filter(
    (name) => !name.includes('_'),
  );
}

const { builtins } = javascript;

module.exports = { OLDEST_IOS, api, builtins, css, isLacking, lackingApis };
