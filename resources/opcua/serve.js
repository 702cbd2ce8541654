// Serves a NodeSet2 file, read-only. Nacre runs this as `node --eval SCRIPT -- HOST PORT`.
// Standard input brings the file, a zero byte, and then a line of JSON for each new value. The
// server ends when it is closed.
// Lines of output that begin with "nacre:" are for model/opcua/server.cpp.
"use strict";

const net = require("node:net");
const path = require("node:path");
const readline = require("node:readline");

/** @returns {Promise<Buffer[]>} */
function receiveNodeSet() {
    return new Promise((resolve) => {
        /** @type {Buffer[]} */
        const chunks = [];
        process.stdin.on("end", () => process.exit(0));
        /** @param {Buffer} chunk */
        const take = (chunk) => {
            const isLast = chunk.at(-1) === 0;
            chunks.push(isLast ? chunk.subarray(0, -1) : chunk);
            if (!isLast) return;
            process.stdin.off("data", take);
            resolve(chunks);
        };
        process.stdin.on("data", take);
    });
}

/**
 * Fails early if the port is taken, and finds a free one for port 0.
 * @param {string} host
 * @param {number} wanted
 * @returns {Promise<number>}
 */
function claimPort(host, wanted) {
    return new Promise((resolve, reject) => {
        const probe = net.createServer().on("error", reject);
        probe.listen(wanted, host, () => {
            const { port } = /** @type {net.AddressInfo} */ (probe.address());
            probe.close(() => resolve(port));
        });
    });
}

/**
 * Nacre escapes by number only.
 * @param {string} xml
 */
function unescaped(xml) {
    return xml.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(Number(code)));
}

/**
 * The exact value, for the types that node-opcua's loader trims, rounds or misreads.
 * @param {string} type
 * @param {string} xml
 */
function exactValueOf(type, xml) {
    if (type === "String") return unescaped(xml);
    if (type === "Float" || type === "Double") return Number(xml.replace("INF", "Infinity"));
    if (type === "ListOfLocalizedText") {
        const texts = xml.matchAll(/<uax:Locale>([^<]*)<\/uax:Locale><uax:Text>([^<]*)</g);
        return Array.from(texts, ([, locale, text]) => ({
            locale: unescaped(locale),
            text: unescaped(text),
        }));
    }
    if (type !== "DateTime") return undefined;
    const [seconds, fraction] = xml.slice(0, -1).split(".");
    const picoseconds = Number(fraction.slice(3).padEnd(9, "0"));
    return Object.assign(new Date(`${seconds}.${fraction.slice(0, 3)}Z`), { picoseconds });
}

/**
 * The loader also gives a variable without a value a default one, with status Good.
 * @param {import("node-opcua").IAddressSpace} addressSpace
 * @param {string} nodeSet
 */
function correctValues(addressSpace, nodeSet) {
    const { DataType, StatusCodes, VariantArrayType } = require("node-opcua");
    const namespace = addressSpace.getNamespaceIndex("urn:nacre:opcua:instances");
    const variables = /<UAVariable NodeId="ns=2;s=([^"]*)".*?<\/References>(.*?)<\/UAVariable>/gs;
    for (const [, id, content] of nodeSet.matchAll(variables)) {
        const node = addressSpace.findNode(`ns=${namespace};s=${unescaped(id)}`);
        const variable = /** @type {import("node-opcua").UAVariable} */ (node);
        const [, type, xml] = /^<Value><uax:(\w+)>(.*)<\/uax:\1><\/Value>$/s.exec(content) ?? [];
        const value = type && exactValueOf(type, xml);
        if (!type) {
            variable.setValueFromSource({ dataType: DataType.Null }, StatusCodes.BadNoValue);
        } else if (Array.isArray(value)) {
            const arrayType = VariantArrayType.Array;
            variable.setValueFromSource({ dataType: DataType.LocalizedText, arrayType, value });
        } else if (value !== undefined) {
            const dataType = DataType[/** @type {keyof typeof DataType} */ (type)];
            variable.setValueFromSource({ dataType, value });
        }
    }
}

/**
 * @param {string} type
 * @param {string} xml
 */
function valueOf(type, xml) {
    if (type === "Boolean") return xml === "true";
    if (type === "ByteString") return Buffer.from(xml, "base64");
    if (!type.endsWith("Int64")) return exactValueOf(type, xml) ?? Number(xml);
    const bits = BigInt.asUintN(64, BigInt(xml));
    return [Number(bits >> 32n), Number(bits & 0xffffffffn)];
}

/**
 * @param {import("node-opcua").IAddressSpace} addressSpace
 * @param {{id: string, xml: string, status: "Good", time: number}} news
 */
function update(addressSpace, { id, xml, status, time }) {
    const { DataType, StatusCodes, VariantArrayType } = require("node-opcua");
    const namespace = addressSpace.getNamespaceIndex("urn:nacre:opcua:instances");
    const node = addressSpace.findNode(`ns=${namespace};s=${id}`);
    const variable = /** @type {import("node-opcua").UAVariable | null} */ (node);
    const [, type = "Null", text] = /^<uax:(\w+)>(.*)<\/uax:\1>$/s.exec(xml) ?? [];
    const dataType = DataType[/** @type {keyof typeof DataType} */ (type)];
    const value = text === undefined ? null : valueOf(type, text);
    const variant = { dataType, arrayType: VariantArrayType.Scalar, value };
    try {
        variable?.setValueFromSource(variant, StatusCodes[status], new Date(time));
    } catch {
        variable?.setValueFromSource({ dataType: DataType.Null }, StatusCodes.BadTypeMismatch);
    }
}

/**
 * @param {string} host
 * @param {number} wantedPort
 */
async function serve(host, wantedPort) {
    const opcua = require("node-opcua");
    const port = await claimPort(host, wantedPort);
    /** @param {string} folder */
    const certificatesIn = (folder) =>
        new opcua.OPCUACertificateManager({
            rootFolder: path.resolve(folder),
            // Anybody may read anyway; a client's certificate only serves to encrypt.
            automaticallyAcceptUnknownCertificate: true,
        });
    const source = await receiveNodeSet();
    const listensEverywhere = host === "0.0.0.0" || host === "::";
    const server = new opcua.OPCUAServer({
        host,
        hostname: listensEverywhere ? undefined : net.isIPv6(host) ? `[${host}]` : host,
        port,
        securityPolicies: [
            opcua.SecurityPolicy.None,
            opcua.SecurityPolicy.Basic256Sha256,
            opcua.SecurityPolicy.Aes128_Sha256_RsaOaep,
            opcua.SecurityPolicy.Aes256_Sha256_RsaPss,
        ],
        nodesets: [opcua.nodesets.standard, { name: "document", source }],
        serverInfo: { applicationUri: "urn:nacre:opcua:server", applicationName: { text: "Nacre" } },
        serverCertificateManager: certificatesIn("pki"),
        userCertificateManager: certificatesIn("user-pki"),
    });
    await server.initialize();
    const { addressSpace } = server.engine;
    if (addressSpace) correctValues(addressSpace, Buffer.concat(source).toString());
    await server.start();
    readline.createInterface(process.stdin).on("line", (line) => {
        if (addressSpace) update(addressSpace, JSON.parse(line));
    });
    console.log("nacre:listening", server.getEndpointUrl());
}

const [host, port] = process.argv.slice(-2);
serve(host, Number(port)).catch((/** @type {NodeJS.ErrnoException} */ error) => {
    if (error.code === "MODULE_NOT_FOUND") console.log("nacre:no-package");
    else if (error.code === "EADDRINUSE") console.log("nacre:port-taken", port);
    else console.log("nacre:failed", error.message);
    process.exit(1);
});
