package awkward;


public class CustomerValidator {}
