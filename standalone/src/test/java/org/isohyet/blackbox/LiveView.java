package org.isohyet.blackbox;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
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
        return Target.anonymous().wms("request=GetMap&" + query());
    }

    private String query() {
        return "env=" + Client.encode(env) + "&" + view.query().replace("styles=", "styles=isohyet-live-" + style);
    }

    /** GetFeatureInfo at the point that the map was made around, with any further parameters. */
    Answer click(String format, String more) {
        return Target.anonymous()
                .wms("request=GetFeatureInfo&i=20&j=70&x=20&y=70&info_format=" + format + "&query_layers="
                        + view.layer() + "&" + query() + more)
                .ok();
    }

    /** The properties of what is there. */
    JsonNode identify(String more) throws IOException {
        return new ObjectMapper()
                .readTree(click("application/json", more).bytes())
                .at("/features/0/properties");
    }

    BufferedImage image() throws IOException {
        return ImageIO.read(new ByteArrayInputStream(ask().ok().bytes()));
    }

    int[] pixels() throws IOException {
        return image().getRGB(0, 0, view.pixels(), view.pixels(), null, 0, view.pixels());
    }
}
