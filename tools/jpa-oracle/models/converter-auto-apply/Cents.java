package model.converterautoapply;

import java.io.Serializable;

public record Cents(long amount) implements Serializable {}
