// A plain `require` is both lazy and seen by bundlers. An ES module has no form that is both, and synchronous too.
exports.loadZod = () => require('zod').z;
