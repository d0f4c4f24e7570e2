package org.isohyet.blackbox;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;

/** A WMS map of a layer in one of the plugin's live styles. */
record LiveView(MapView view, String style, String env) {
    static LiveView of(String layer, String style, String env) {
        return new LiveView(MapView.around(layer, Checkerboard.WET), style, env);
    }

    Answer ask() {
        return Target.anonymous()
                .wms("request=GetMap&env=" + Client.encode(env) + "&"
                        + view.query().replace("styles=", "styles=isohyet-live-" + style));
    }

    BufferedImage image() throws IOException {
        return ImageIO.read(new ByteArrayInputStream(ask().ok().bytes()));
    }

    int[] pixels() throws IOException {
        return image().getRGB(0, 0, view.pixels(), view.pixels(), null, 0, view.pixels());
    }
}
