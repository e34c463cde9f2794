package org.nestbench.mip.method;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.nestbench.core.InputException;
import org.nestbench.core.Placement;
import org.nestbench.core.support.AtomicFile;
import org.nestbench.geometry.Decimals;
import org.nestbench.mip.model.MipModel;
import org.nestbench.mip.model.ModelSize;
import org.nestbench.mip.model.Variable;

/** A built model, ready to be measured or written for another solver. */
public final class ExportedModel {
  /** The file formats. */
  public enum Format {
    LP,
    MPS;

    /** The format that a file's extension names. */
    public static Format of(Path file) throws InputException {
      for (Format format : values()) {
        if (file.toString().toUpperCase(Locale.ROOT).endsWith("." + format)) {
          return format;
        }
      }
      throw new InputException(file + ": a model's file name must end in .lp or .mps");
    }
  }

  private static final Pattern PORTABLE_NAME = Pattern.compile("[A-Za-z]\\w*");

  private final MipModel model;
  private final double unit;
  private final List<String> remarks = new ArrayList<>();

  ExportedModel(String formulation, ModelFactory factory, MipModel model) {
    this.model = model;
    this.unit = factory.pieces.unit();
    remarks.add("Nestbench: " + formulation + " with cuts " + factory.cuts.ids());
    remarks.add("The objective is the layout's length in the instance's units, margins included.");
    remarks.add("x_i, y_i: lower left corner of the box of copy i, from inside the margins.");
    remarks.add("One unit of L, x_i and y_i is " + Decimals.brief(unit) + ".");
    double[] anywhere = new double[factory.pieces.coordinates()];
    int copy = 0;
    for (Placement placement : factory.pieces.layoutOf(anywhere).placements()) {
      remarks.add(
          "Copy %s is piece %s at %s degrees%s."
              .formatted(
                  ++copy,
                  placement.pieceId(),
                  Decimals.brief(placement.pose().rotation()),
                  placement.pose().mirror() ? ", mirrored" : ""));
    }
  }

  public MipModel model() {
    return model;
  }

  public ModelSize size() {
    return model.size();
  }

  /** Writes the file whole or not at all, in the format of its extension. */
  public void write(Path file) throws InputException {
    Format format = Format.of(file);
    AtomicFile.write(file, stream -> write(format, stream));
  }

  private void write(Format format, OutputStream stream) throws IOException {
    Set<String> names = new HashSet<>();
    for (Variable variable : model.variables()) {
      if (!PORTABLE_NAME.matcher(variable.name()).matches() || !names.add(variable.name())) {
        throw new IOException("the variable name '" + variable.name() + "' is illegal or repeated");
      }
    }
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    ModelFormat writer = format == Format.LP ? new LpFormat() : new MpsFormat();
    writer.write(model, unit, remarks, out);
    out.flush();
  }
}
