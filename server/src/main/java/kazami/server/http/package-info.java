/**
 * The web server: routes, uploads, access, the queue that bounds its work, and the page's files. Only this package
 * knows Javalin.
 */
package kazami.server.http;
