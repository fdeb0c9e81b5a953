package org.aprstelemetry.platform.page;

import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Serves the pages that other sites embed. One file is behind both, and its script tells them apart. */
@Configuration(proxyBeanMethods = false)
class EmbedConfiguration implements WebMvcConfigurer {

    @Override
    public void addViewControllers(ViewControllerRegistry registry) {
        registry.addViewController("/embed/map").setViewName("forward:/embed/page.html");
        registry.addViewController("/embed/chart").setViewName("forward:/embed/page.html");
    }
}
