/* Each function of euler.h over a batch, for ctypes. It returns the last status that was not EULER_OK. */
#include "euler.h"

#ifdef __cplusplus
#define VISIBLE extern "C"
#else
#define VISIBLE
#endif

#define BATCH(function, real, from, to)                                                     \
    VISIBLE int batch_##function(const real *in, const char *sequence, real *out, int rows) { \
        int last = EULER_OK;                                                                \
        for (int n = 0; n < rows; n++) {                                                    \
            const int status = function(in + from * n, sequence, out + to * n);             \
            if (status != EULER_OK) last = status;                                          \
        }                                                                                   \
        return last;                                                                        \
    }

BATCH(euler_from_quat, double, 4, 3)
BATCH(euler_from_matrix, double, 9, 3)
BATCH(euler_to_quat, double, 3, 4)
BATCH(euler_to_matrix, double, 3, 9)
BATCH(euler_from_quatf, float, 4, 3)
BATCH(euler_from_matrixf, float, 9, 3)
BATCH(euler_to_quatf, float, 3, 4)
BATCH(euler_to_matrixf, float, 3, 9)
