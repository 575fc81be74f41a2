/** A wind farm: its layout, its waked yield and its flow. */
package kazami.server.question.farm;
