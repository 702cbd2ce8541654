import de.fraunhofer.iosb.ilt.faaast.service.Service;
import de.fraunhofer.iosb.ilt.faaast.service.config.CoreConfig;
import de.fraunhofer.iosb.ilt.faaast.service.config.ServiceConfig;
import de.fraunhofer.iosb.ilt.faaast.service.endpoint.http.HttpEndpoint;
import de.fraunhofer.iosb.ilt.faaast.service.endpoint.http.HttpEndpointConfig;
import de.fraunhofer.iosb.ilt.faaast.service.endpoint.http.HttpErrorHandler;
import de.fraunhofer.iosb.ilt.faaast.service.endpoint.http.RequestHandlerServlet;
import de.fraunhofer.iosb.ilt.faaast.service.filestorage.memory.FileStorageInMemoryConfig;
import de.fraunhofer.iosb.ilt.faaast.service.messagebus.internal.MessageBusInternalConfig;
import de.fraunhofer.iosb.ilt.faaast.service.persistence.memory.PersistenceInMemoryConfig;
import java.net.InetSocketAddress;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;

/**
 * FA3ST Service, empty and on loopback. The argument is the port. Its own endpoint listens on every
 * interface and has no setting for that, so its servlet runs in a Jetty that is started here.
 */
public final class FaaastServer {
    private FaaastServer() {}

    public static void main(String[] arguments) throws Exception {
        Service service = new Service(ServiceConfig.builder()
                .core(CoreConfig.DEFAULT)
                .persistence(new PersistenceInMemoryConfig())
                .fileStorage(new FileStorageInMemoryConfig())
                .messageBus(new MessageBusInternalConfig())
                .build());
        service.start();
        HttpEndpointConfig settings = HttpEndpointConfig.builder().ssl(false).build();
        HttpEndpoint endpoint = new HttpEndpoint();
        endpoint.init(CoreConfig.DEFAULT, settings, service);

        ServletContextHandler routes = new ServletContextHandler();
        routes.addServlet(new RequestHandlerServlet(endpoint, settings, service), "/*");
        Server jetty = new Server(new InetSocketAddress("127.0.0.1", Integer.parseInt(arguments[0])));
        jetty.setHandler(routes);
        jetty.setErrorHandler(new HttpErrorHandler(settings));
        jetty.start();
    }
}
