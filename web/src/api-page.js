/** @type {(options: object) => void} */
const swagger = Reflect.get(window, "SwaggerUIBundle");

// Without validatorUrl: null it would ask an outside service about the document.
swagger({ url: "openapi.json", dom_id: "main", validatorUrl: null, defaultModelsExpandDepth: 0 });

export {};
