package org.nacre;

import org.eclipse.digitaltwin.basyx.aasrepository.AasRepository;
import org.eclipse.digitaltwin.basyx.aasrepository.AasRepositoryFactory;
import org.eclipse.digitaltwin.basyx.conceptdescriptionrepository.ConceptDescriptionRepository;
import org.eclipse.digitaltwin.basyx.conceptdescriptionrepository.ConceptDescriptionRepositoryFactory;
import org.eclipse.digitaltwin.basyx.submodelrepository.SubmodelRepository;
import org.eclipse.digitaltwin.basyx.submodelrepository.SubmodelRepositoryFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.FilterType;

/**
 * BaSyx Java's three repositories in one program, empty and on loopback. The argument is the port.
 * Maven Central has them as libraries only.
 */
@SpringBootApplication
@ComponentScan(
        basePackages = "org.eclipse.digitaltwin.basyx",
        excludeFilters = @ComponentScan.Filter(type = FilterType.REGEX, pattern = ".*documentation.*"))
public class BasyxServer {
    @Bean
    AasRepository shells(AasRepositoryFactory factory) {
        return factory.create();
    }

    @Bean
    SubmodelRepository submodels(SubmodelRepositoryFactory factory) {
        return factory.create();
    }

    @Bean
    ConceptDescriptionRepository concepts(ConceptDescriptionRepositoryFactory factory) {
        return factory.create();
    }

    public static void main(String[] arguments) {
        SpringApplication.run(
                BasyxServer.class,
                "--server.address=127.0.0.1",
                "--server.port=" + arguments[0],
                "--basyx.backend=InMemory",
                "--spring.servlet.multipart.max-file-size=128MB",
                "--spring.servlet.multipart.max-request-size=128MB");
    }
}
