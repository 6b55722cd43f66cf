// Sources take these in with //#include "constants.h".

#define GHOST_ZONES 3
#define REFINE_BY 2
#define DEFAULT_COURANT_NUMBER 0.6

#ifdef __FAST_MATH__
#define USE_RECIPROCALS true
#else
#define USE_RECIPROCALS false
#endif
