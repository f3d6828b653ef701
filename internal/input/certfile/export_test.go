package certfile

var ReadCertificate = readCertificate
