package awkward;


public enum Field { WHEAT, RYE }
