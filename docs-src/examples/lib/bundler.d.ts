// What the bundler makes of imports that are not modules.
declare module '*.css';
declare module '*.wasm' {
  const url: string;
  export default url;
}
declare module '*/draco_decoder_nodejs.js' {
  const text: string;
  export default text;
}
declare module '*/basis_transcoder.js' {
  const text: string;
  export default text;
}
